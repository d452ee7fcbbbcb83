<?xml version="1.0" encoding="UTF-8"?>
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="watt-house" nbsOfTimeUnits="16"
    hoursPerTimeUnit="0.5" start="2026-01-15T01:00:00" timeZone="Europe/Berlin"
    powerUnit="W" energyUnit="Wh" priceUnit="EUR" energyPriceUnit="EUR/kWh">
  <Usage id="house">
    <ElectricPowerUsage value="1400"/>
    <MinHeatingPowerUsage value="2500"/>
  </Usage>
  <Grid id="grid">
    <ElectricEnergyPrice hoursPerValue="0.5">
      0.31 0.24 0.35 0.36 0.27 0.38 0.39 0.4 0.33 0.32 0.41 0.29 0.43 0.44 0.45 0.46
    </ElectricEnergyPrice>
    <ElectricEnergyRefund value="0.06"/>
  </Grid>
  <HeatBuffer id="tank" initialThermalEnergyLevel="4100.7" minFinalThermalEnergyLevel="4000"/>
  <Burner id="boiler">
    <PrimaryEnergyPrice value="0.1"/>
  </Burner>
  <FuelCellCHP id="fuelCell" lastStartStopChangeInHours="5" maxStarts="2" startCost="0.1">
    <PrimaryEnergyPrice value="0.1"/>
  </FuelCellCHP>
  <ElectricVehicle id="car">
    <Stay arrival="2026-01-14T18:30:00" departure="2026-01-15T07:15:00" electricEnergyLevel="20000"
        minDepartureEnergyLevel="36000"/>
  </ElectricVehicle>
  <ShiftableLoad id="dishwasher">
    <Run earliestStart="2026-01-15T01:00:00" latestEnd="2026-01-15T03:00:00"/>
    <Run earliestStart="2026-01-15T03:00:00" latestEnd="2026-01-15T05:00:00"/>
    <Run earliestStart="2026-01-15T05:00:00" latestEnd="2026-01-15T09:00:00"/>
  </ShiftableLoad>
</BuildingSituation>
