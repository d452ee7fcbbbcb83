<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented day in early spring. From 17:00 to 20:00 the grid supplies at most 4.2 kW. -->
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="modern-home" nbsOfTimeUnits="48"
    hoursPerTimeUnit="0.5" start="2025-03-18T00:00:00" timeZone="Europe/Berlin" fileNameHDF5="schedule.h5">
  <Usage id="family">
    <ElectricPowerUsage hoursPerValue="2">0.2 0.2 0.2 0.9 0.4 0.4 0.7 0.4 0.8 1.6 0.9 0.3</ElectricPowerUsage>
    <HotWaterPowerUsage hoursPerValue="2">0 0 0 1.8 0.1 0 0.3 0 0.2 0.8 1.3 0</HotWaterPowerUsage>
  </Usage>
  <Grid id="grid">
    <ElectricEnergyPrice hoursPerValue="1">
      28 26 25 24 25 28 34 38 36 31 27 24 22 22 24 27 32 38 45 43 37 33 30 28
    </ElectricEnergyPrice>
    <ElectricEnergyRefund value="8"/>
    <SupplyPowerLimit hoursPerValue="1">
      17 17 17 17 17 17 17 17 17 17 17 17 17 17 17 17 17 4.2 4.2 4.2 17 17 17 17
    </SupplyPowerLimit>
  </Grid>
  <Photovoltaic id="roof">
    <PredictedPower hoursPerValue="1">0 0 0 0 0 0 0 0.4 1.5 2.9 4.1 4.9 5.1 4.8 3.9 2.6 1.2 0.2 0 0 0 0 0 0</PredictedPower>
  </Photovoltaic>
  <Battery id="battery" initialElectricEnergyLevel="2" minFinalElectricEnergyLevel="2" dischargeCost="3"/>
  <HeatPump id="heatPump" startCost="4">
    <CoefficientOfPerformance circuit="floor" hoursPerValue="4">3.3 3.2 4.0 4.6 4.1 3.5</CoefficientOfPerformance>
    <CoefficientOfPerformance circuit="tap" hoursPerValue="4">2.3 2.2 2.7 3.0 2.8 2.4</CoefficientOfPerformance>
  </HeatPump>
  <HeatBuffer id="hotWater" initialThermalEnergyLevel="5" minFinalThermalEnergyLevel="5"/>
  <ThermalZone id="rooms" initialTemperature="20.5" discomfortCost="80">
    <OutdoorTemperature hoursPerValue="4">1 0 6 11 7 3</OutdoorTemperature>
    <MinTemperature hoursPerValue="6">19 20.5 20.5 20.5</MinTemperature>
    <MaxTemperature value="22.5"/>
    <HeatGains hoursPerValue="4">0.3 0.4 1.2 1.6 0.8 0.5</HeatGains>
  </ThermalZone>
  <ElectricVehicle id="car">
    <Stay arrival="2025-03-17T18:30:00" departure="2025-03-18T07:15:00" electricEnergyLevel="20"
        minDepartureEnergyLevel="36"/>
    <Stay arrival="2025-03-18T16:40:00" departure="2025-03-18T20:30:00" electricEnergyLevel="17"
        minDepartureEnergyLevel="27"/>
  </ElectricVehicle>
  <ShiftableLoad id="dishwasher">
    <Run earliestStart="2025-03-18T08:00:00" latestEnd="2025-03-18T17:30:00"/>
  </ShiftableLoad>
</BuildingSituation>
