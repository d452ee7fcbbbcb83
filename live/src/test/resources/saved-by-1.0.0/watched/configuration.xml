<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented house that has every kind of state, in units other than the standard ones. -->
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="watt-house"
    powerUnit="W" energyUnit="Wh" priceUnit="EUR" energyPriceUnit="EUR/kWh">
  <Usage id="house"/>
  <Grid id="grid" maxSupplyPower="17000" maxFeedInPower="2000"/>
  <HeatBuffer id="tank" maxThermalEnergyLevel="10000" thermalLossPerHourFactor="0.01"
      maxThermalChargingPower="10000" maxThermalDischargingPower="10000"/>
  <Burner id="boiler" maxThermalPower="12000" efficiency="0.95"/>
  <FuelCellCHP id="fuelCell" thermalEfficiency="0.53" electricEfficiency="0.37"
      minThermalPower="800" maxThermalPower="2000" maxThermalGradientPerHour="600"
      minRunTimeInHours="3" minOffTimeInHours="1" coldStartAfterHours="10"
      initTimeInHours="0.5" initThermalPower="500" startUpTimeInHours="1" startUpThermalPower="1100"
      shutDownTimeInHours="1.25" shutDownElectricPower="200">
    <WarmUp durationInHours="0.5"/>
  </FuelCellCHP>
  <ElectricVehicle id="car" maxElectricEnergyLevel="52000" maxChargingPower="11000" chargingEfficiency="0.9"/>
  <ShiftableLoad id="dishwasher">
    <Step durationInHours="0.5" electricPower="1800"/>
    <Step durationInHours="0.75" electricPower="300"/>
  </ShiftableLoad>
</BuildingConfiguration>
