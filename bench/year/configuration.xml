<?xml version="1.0" encoding="UTF-8"?>
<!-- The paper's building. Its limits of 32 kW on heating and 10 kW on discharge are raised for the hot water's peaks. -->
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="year">
  <Usage id="house" maxElectricPowerUse="32" maxHeatingPowerUse="36"/>
  <Grid id="grid" maxSupplyPower="32"/>
  <HeatBuffer id="tank" maxThermalEnergyLevel="20.82" maxThermalChargingPower="10" maxThermalDischargingPower="36"/>
  <HeatPump id="heatPump" electricPower="1.8" minRunTimeInHours="0.25" minOffTimeInHours="0.25">
    <CopPoint temperature="-15" cop="1.9"/>
    <CopPoint temperature="-7" cop="2.5"/>
    <CopPoint temperature="2" cop="3.2"/>
    <CopPoint temperature="7" cop="3.9"/>
    <CopPoint temperature="12" cop="4.5"/>
    <CopPoint temperature="20" cop="5.3"/>
  </HeatPump>
</BuildingConfiguration>
