package org.fahrplan.planner.recursion;

import java.util.Arrays;

/** A piecewise-linear function, which may jump and have gaps. Its pieces are in ascending order. */
final class PiecewiseLinear {
    static final PiecewiseLinear NOWHERE = new PiecewiseLinear(0);

    /** Narrower pieces are artefacts of rounding. */
    private static final double SLIVER = 1e-11;

    private static final int FIELDS = 4;

    /** From, to, the value at 0 and the slope, for each piece. One flat array, since there can be millions. */
    private double[] data;

    private int size;

    private PiecewiseLinear(int capacity) {
        data = new double[FIELDS * Math.max(1, capacity)];
    }

    static PiecewiseLinear zero(double from, double to) {
        PiecewiseLinear curve = new PiecewiseLinear(1);
        curve.add(from, to, 0, 0);
        return curve;
    }

    int size() {
        return size;
    }

    double from(int piece) {
        return data[FIELDS * piece];
    }

    double to(int piece) {
        return data[FIELDS * piece + 1];
    }

    double value(int piece, double x) {
        return intercept(piece) + slope(piece) * x;
    }

    private double intercept(int piece) {
        return data[FIELDS * piece + 2];
    }

    private double slope(int piece) {
        return data[FIELDS * piece + 3];
    }

    /** The first piece that ends at or after x. */
    int find(double x) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (to(middle) < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** {@code g(factor × x + shift) = f(x) + constant + slope × x}, for x between the two bounds. */
    PiecewiseLinear mapped(double lower, double upper, double factor, double shift, double constant, double slope) {
        PiecewiseLinear result = new PiecewiseLinear(size);
        for (int k = 0; k < size; k++) {
            int i = factor > 0 ? k : size - 1 - k;
            double a = Math.max(lower, from(i));
            double b = Math.min(upper, to(i));
            double steep = (slope(i) + slope) / factor;
            if (a < b) {
                double first = factor * (factor > 0 ? a : b) + shift;
                double last = factor * (factor > 0 ? b : a) + shift;
                result.add(first, last, intercept(i) + constant - steep * shift, steep);
            }
        }
        return result;
    }

    /** {@code g(factor × x + shift) = f(x) + constant}. */
    PiecewiseLinear mapped(double factor, double shift, double constant) {
        return mapped(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, factor, shift, constant, 0);
    }

    /** The lower of the two, wherever either is defined. */
    PiecewiseLinear min(PiecewiseLinear other) {
        if (size == 0 || other.size == 0) {
            return size == 0 ? other : this;
        }
        PiecewiseLinear result = new PiecewiseLinear(size + other.size);
        int i = 0;
        int j = 0;
        double x = Double.NEGATIVE_INFINITY;
        while (i < size || j < other.size) {
            double mine = i < size ? Math.max(x, from(i)) : Double.POSITIVE_INFINITY;
            double theirs = j < other.size ? Math.max(x, other.from(j)) : Double.POSITIVE_INFINITY;
            if (mine < theirs) {
                x = Math.min(to(i), theirs);
                result.add(mine, x, intercept(i), slope(i));
            } else if (theirs < mine) {
                x = Math.min(other.to(j), mine);
                result.add(theirs, x, other.intercept(j), other.slope(j));
            } else {
                x = Math.min(to(i), other.to(j));
                result.addLower(mine, x, intercept(i), slope(i), other.intercept(j), other.slope(j));
            }
            i += i < size && to(i) <= x ? 1 : 0;
            j += j < other.size && other.to(j) <= x ? 1 : 0;
        }
        return result;
    }

    /** {@code g(y) = min f(y - φ) + cost(φ)} over an option's range of φ. */
    PiecewiseLinear convolved(CostPiece option) {
        PiecewiseLinear ends = mapped(1, option.from(), option.cost(option.from()));
        if (option.to() - option.from() <= SLIVER) {
            return ends;
        }
        // The best φ is at an end of its range, or such that y - φ is at the cheaper end of a piece.
        return ends.min(mapped(1, option.to(), option.cost(option.to()))).min(fromCorners(option));
    }

    /** The lower envelope of the option's line, laid at each corner. All have one length, so a queue suffices. */
    private PiecewiseLinear fromCorners(CostPiece option) {
        PiecewiseLinear result = new PiecewiseLinear(size);
        double[] ends = new double[size];
        double[] heights = new double[size];
        int head = 0;
        int tail = 0;
        double x = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= size; i++) {
            double corner = i == size ? Double.POSITIVE_INFINITY : slope(i) >= option.slope() ? from(i) : to(i);
            double begin = corner + option.from();
            while (head < tail && x < begin) {
                double end = Math.min(begin, ends[head]);
                result.add(x, end, heights[head], option.slope());
                x = Math.max(x, end);
                head += ends[head] <= begin ? 1 : 0;
            }
            x = begin;
            if (i < size) {
                double height = value(i, corner) + option.cost(option.from()) - option.slope() * begin;
                while (tail > head && heights[tail - 1] >= height) {
                    tail--;
                }
                ends[tail] = corner + option.to();
                heights[tail++] = height;
            }
        }
        return result;
    }

    /** With fewer pieces. It is nowhere above this one, and nowhere more than the tolerance below. */
    PiecewiseLinear coarse(double tolerance) {
        PiecewiseLinear result = new PiecewiseLinear(size);
        int first = 0;
        while (first < size) {
            double low = least(first);
            double high = most(first);
            int last = first;
            while (last + 1 < size
                    && from(last + 1) - to(last) <= SLIVER
                    && Math.max(high, most(last + 1)) - Math.min(low, least(last + 1)) <= tolerance) {
                last++;
                low = Math.min(low, least(last));
                high = Math.max(high, most(last));
            }
            result.add(from(first), to(last), last > first ? low : intercept(first), last > first ? 0 : slope(first));
            first = last + 1;
        }
        result.data = Arrays.copyOf(result.data, FIELDS * result.size);
        return result;
    }

    /** The lowest value anywhere. */
    double least() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, least(i));
        }
        return least;
    }

    private double least(int piece) {
        return value(piece, slope(piece) > 0 ? from(piece) : to(piece));
    }

    private double most(int piece) {
        return value(piece, slope(piece) > 0 ? to(piece) : from(piece));
    }

    private void addLower(double from, double to, double a, double aSlope, double b, double bSlope) {
        double left = a - b + (aSlope - bSlope) * from;
        double right = a - b + (aSlope - bSlope) * to;
        if (left <= SLIVER && right <= SLIVER) {
            add(from, to, a, aSlope);
        } else if (left >= -SLIVER && right >= -SLIVER) {
            add(from, to, b, bSlope);
        } else {
            double crossing = from + (to - from) * left / (left - right);
            add(from, crossing, left < 0 ? a : b, left < 0 ? aSlope : bSlope);
            add(crossing, to, left < 0 ? b : a, left < 0 ? bSlope : aSlope);
        }
    }

    private void add(double from, double to, double intercept, double slope) {
        if (!(to - from > SLIVER)) {
            return;
        }
        int last = size - 1;
        if (last >= 0
                && from - to(last) <= 2 * SLIVER
                && Math.abs(value(last, from) - intercept - slope * from) <= 100 * SLIVER
                && Math.abs(value(last, to) - intercept - slope * to) <= 100 * SLIVER) {
            data[FIELDS * last + 1] = to;
            return;
        }
        if (FIELDS * size == data.length) {
            data = Arrays.copyOf(data, 2 * data.length);
        }
        int at = FIELDS * size++;
        data[at] = from;
        data[at + 1] = to;
        data[at + 2] = intercept;
        data[at + 3] = slope;
    }
}
