<?xml version="1.0" encoding="UTF-8"?>
<!-- One heat pump serves two circuits in turn: "floor" warms the rooms, and "tap" the hot-water tank. -->
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="modern-home">
  <Usage id="family" hotWaterCircuit="tap"/>
  <Grid id="grid" maxSupplyPower="17" maxFeedInPower="7"/>
  <Photovoltaic id="roof"/>
  <Battery id="battery" minElectricEnergyLevel="0.8" maxElectricEnergyLevel="8" maxElectricChargingPower="4"
      maxElectricDischargingPower="4" chargingEfficiency="0.96" dischargingEfficiency="0.96"/>
  <HeatPump id="heatPump" electricPower="2.4" minElectricPower="0.6" minRunTimeInHours="1"/>
  <HeatBuffer id="hotWater" circuit="tap" maxThermalEnergyLevel="10" thermalLossPerHourFactor="0.01"
      maxThermalChargingPower="8" maxThermalDischargingPower="20"/>
  <ThermalZone id="rooms" circuit="floor" heatCapacity="11" heatLossCoefficient="0.16" maxHeatingPower="8"/>
  <ElectricVehicle id="car" maxElectricEnergyLevel="52" minChargingPower="4.2" maxChargingPower="11"
      chargingEfficiency="0.9"/>
  <ShiftableLoad id="dishwasher">
    <Step durationInHours="0.5" electricPower="1.8"/>
    <Step durationInHours="1.1" electricPower="0.15"/>
    <Step durationInHours="0.25" electricPower="1.7"/>
  </ShiftableLoad>
</BuildingConfiguration>
