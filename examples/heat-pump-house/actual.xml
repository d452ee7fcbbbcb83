<?xml version="1.0" encoding="UTF-8"?>
<!-- The same day as it really went: 2 K colder than forecast, and with more hot water drawn. -->
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="heat-pump-house" nbsOfTimeUnits="48"
    hoursPerTimeUnit="0.5" start="2025-03-11T00:00:00" timeZone="Europe/Berlin">
  <Usage id="house">
    <ElectricPowerUsage hoursPerValue="3">0.2 0.2 0.7 0.4 0.5 0.6 1.1 0.4</ElectricPowerUsage>
    <HotWaterPowerUsage hoursPerValue="2">0 0 0 1.5 1.1 0 0.3 0 0 0.6 2.4 0</HotWaterPowerUsage>
    <MinHeatingPowerUsage hoursPerValue="3">2.7 3.1 4.0 3.0 2.2 2.6 3.5 2.8</MinHeatingPowerUsage>
  </Usage>
  <Grid id="grid">
    <ElectricEnergyPrice hoursPerValue="1">
      27 26 25 25 26 29 35 39 37 32 28 25 23 22 23 27 32 39 44 42 36 32 30 28
    </ElectricEnergyPrice>
  </Grid>
  <HeatBuffer id="tank" initialThermalEnergyLevel="8" minFinalThermalEnergyLevel="8"/>
  <HeatPump id="heatPump" startCost="5">
    <OutdoorTemperature hoursPerValue="3">-2 -3 -1 3 7 6 2 0</OutdoorTemperature>
  </HeatPump>
</BuildingSituation>
