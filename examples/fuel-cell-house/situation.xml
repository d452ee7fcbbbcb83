<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented day in October, in half hours. The fuel cell has been off for more than a day. -->
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="fuel-cell-house" nbsOfTimeUnits="48"
    hoursPerTimeUnit="0.5" start="2025-10-14T00:00:00" timeZone="Europe/Berlin" fileNameHDF5="schedule.h5">
  <Usage id="house">
    <ElectricPowerUsage hoursPerValue="1">
      0.2 0.2 0.2 0.2 0.2 0.3 0.9 1.5 1.4 1.0 0.6 0.6 0.7 0.6 0.6 0.9 1.3 1.6 1.8 1.5 1.1 0.2 0.2 0.2
    </ElectricPowerUsage>
    <HotWaterPowerUsage hoursPerValue="2">0 0 0 1.4 0.2 0 0.3 0 0 0.5 1.1 0</HotWaterPowerUsage>
    <MinHeatingPowerUsage hoursPerValue="3">0.9 1.1 1.9 1.4 0.9 1.2 1.8 1.2</MinHeatingPowerUsage>
  </Usage>
  <Grid id="grid">
    <ElectricEnergyPrice hoursPerValue="1">
      24 23 22 22 23 27 35 41 39 34 30 28 27 27 29 32 37 44 48 43 35 28 25 24
    </ElectricEnergyPrice>
    <ElectricEnergyRefund value="6"/>
  </Grid>
  <HeatBuffer id="tank" initialThermalEnergyLevel="4" minFinalThermalEnergyLevel="4"/>
  <Burner id="boiler">
    <PrimaryEnergyPrice value="10"/>
  </Burner>
  <FuelCellCHP id="fuelCell" lastStartStopChangeInHours="30" startCost="10" coldStartCostPerHour="4"
      productionCostPerHour="3">
    <PrimaryEnergyPrice value="10"/>
  </FuelCellCHP>
</BuildingSituation>
