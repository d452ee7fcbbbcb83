<?xml version="1.0" encoding="UTF-8"?>
<!-- The smallest useful building. The build solves it to record start-up classes, and the tests to prove the wiring. -->
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="cabin">
  <Usage id="usage"/>
  <Grid id="grid" maxSupplyPower="10"/>
  <HeatBuffer id="tank" maxThermalEnergyLevel="10" maxThermalChargingPower="6" maxThermalDischargingPower="6"/>
  <HeatPump id="pump" electricPower="2"/>
</BuildingConfiguration>
