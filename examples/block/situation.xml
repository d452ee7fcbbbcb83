<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented hot day in July, in hours, with CO2 at 0.055 EUR/kg. -->
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="block" nbsOfTimeUnits="24" hoursPerTimeUnit="1"
    start="2025-07-01T00:00:00" timeZone="Europe/Berlin" emissionPrice="0.055" fileNameHDF5="schedule.h5">
  <Usage id="block">
    <ElectricPowerUsage hoursPerValue="2">24 22 26 55 70 72 74 70 68 72 56 32</ElectricPowerUsage>
    <HotWaterPowerUsage hoursPerValue="2">8 6 14 60 36 20 24 18 22 46 50 18</HotWaterPowerUsage>
    <MinCoolingPowerUsage hoursPerValue="2">8 8 8 14 32 52 68 74 64 40 20 10</MinCoolingPowerUsage>
  </Usage>
  <Grid id="grid">
    <ElectricEnergyPrice>21 20 19 19 20 23 29 32 28 22 17 14 12 12 13 16 22 30 38 44 41 33 26 23</ElectricEnergyPrice>
    <ElectricEnergyRefund value="5"/>
    <EmissionFactor hoursPerValue="4">420 400 260 190 340 450</EmissionFactor>
  </Grid>
  <Photovoltaic id="roof">
    <PredictedPower>0 0 0 0 0 2 8 19 34 50 64 74 79 79 74 63 49 33 18 7 2 0 0 0</PredictedPower>
  </Photovoltaic>
  <BlockCHP id="engine" startCost="2" runCostPerHour="0.8">
    <PrimaryEnergyPrice value="7.5"/>
  </BlockCHP>
  <HeatBuffer id="hotTank" initialThermalEnergyLevel="80" minFinalThermalEnergyLevel="80"/>
  <CoolingPump id="chiller">
    <OutdoorTemperature hoursPerValue="3">19 17 20 26 31 33 29 23</OutdoorTemperature>
  </CoolingPump>
  <ColdBuffer id="coldTank" initialThermalEnergyLevel="30" minFinalThermalEnergyLevel="30"/>
</BuildingSituation>
