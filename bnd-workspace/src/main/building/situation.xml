<?xml version="1.0" encoding="UTF-8"?>
<!-- Each hour of running gives 6 kWh, and 12 kWh are needed. The tank is empty, so the pump must run in the first hour;
     the cheapest hour that refills it in time is the second. That costs 2 kWh × (30 + 10) ct/kWh = 80 ct. -->
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="cabin"
    nbsOfTimeUnits="4" hoursPerTimeUnit="1" start="2026-01-15T00:00:00Z">
  <Usage id="usage">
    <MinHeatingPowerUsage>3 3 3 3</MinHeatingPowerUsage>
  </Usage>
  <Grid id="grid">
    <ElectricEnergyPrice>30 10 40 5</ElectricEnergyPrice>
  </Grid>
  <HeatBuffer id="tank" initialThermalEnergyLevel="0"/>
  <HeatPump id="pump">
    <CoefficientOfPerformance value="3"/>
  </HeatPump>
</BuildingSituation>
