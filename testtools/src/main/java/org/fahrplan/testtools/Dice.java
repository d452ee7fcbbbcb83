package org.fahrplan.testtools;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Seeded choices for small random buildings. */
public final class Dice {
    public final double hours;
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
        hours = oneOf(0.25, 0.5, 1);
    }

    public double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    public int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    public boolean chance(double share) {
        return random.nextDouble() < share;
    }

    /** Hours that round up to so many units; often no multiple of a unit. */
    public double upTo(int units) {
        return Math.max(0, units - oneOf(0, 0.375)) * hours;
    }

    /** Hours that round down to so many units; often no multiple of a unit. */
    public double downTo(int units) {
        return (units + oneOf(0, 0.625)) * hours;
    }

    public double[] series(int units, DoubleSupplier value) {
        return DoubleStream.generate(value).limit(units).toArray();
    }
}
