<?xml version="1.0" encoding="UTF-8"?>
<!-- bench/savings supplies year.csv. -->
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="year" nbsOfTimeUnits="35136"
    hoursPerTimeUnit="0.25" start="2024-01-01T00:00:00" timeZone="Europe/Berlin">
  <Usage id="house">
    <HotWaterPowerUsage fileName="year.csv" column="hot_water_kw"/>
    <MinHeatingPowerUsage fileName="year.csv" column="heat_kw"/>
  </Usage>
  <Grid id="grid">
    <ElectricEnergyPrice value="30"/>
    <EmissionFactor fileName="year.csv" column="co2_g_kwh"/>
  </Grid>
  <HeatBuffer id="tank" initialThermalEnergyLevel="0" minFinalThermalEnergyLevel="10"/>
  <HeatPump id="heatPump" isOnAtBegin="false" lastStartStopChangeInHours="0.5">
    <OutdoorTemperature fileName="year.csv" column="outdoor_c"/>
  </HeatPump>
</BuildingSituation>
