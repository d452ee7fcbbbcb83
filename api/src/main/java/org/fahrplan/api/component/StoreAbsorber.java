package org.fahrplan.api.component;

/** A {@link Store} in operation. It uses all the room between its bounds, reserves included. */
final class StoreAbsorber implements Absorber {
    private final Store store;
    private final Store.Design design;
    private final boolean givesToGrid;
    private final double hours;
    private final double keep;
    private final double[] levels;

    StoreAbsorber(Store store, Horizon horizon, boolean givesToGrid) {
        this.store = store;
        this.givesToGrid = givesToGrid;
        design = store.design();
        hours = horizon.hoursPerUnit();
        keep = Math.pow(1 - design.lossPerHour(), hours);
        levels = new double[horizon.units()];
    }

    @Override
    public Carrier carrier() {
        return store.carrier();
    }

    @Override
    public Rank rank() {
        return Rank.STORE;
    }

    @Override
    public double least(int unit) {
        double room = Math.max(0, design.maxLevel() - leftAlone(unit));
        return -Math.min(design.maxCharge(), room / design.chargingEfficiency() / hours);
    }

    @Override
    public double most(int unit) {
        double stock = Math.max(0, leftAlone(unit) - design.minLevel());
        return Math.min(design.maxDischarge(), stock * design.dischargingEfficiency() / hours);
    }

    @Override
    public boolean takesFromGrid() {
        return store.alwaysChargeable();
    }

    @Override
    public boolean givesToGrid() {
        return givesToGrid;
    }

    @Override
    public void settle(int unit, double power) {
        double outflow = power > 0 ? power / design.dischargingEfficiency() : power * design.chargingEfficiency();
        levels[unit] = leftAlone(unit) - outflow * hours;
    }

    Series levels() {
        return Series.of(levels);
    }

    private double leftAlone(int unit) {
        return keep * (unit == 0 ? store.use().initialLevel() : levels[unit - 1]);
    }
}
