<?xml version="1.0" encoding="UTF-8"?>
<!-- A house with an invented fuel cell, a gas boiler and a tank. Units are the defaults: kW, kWh, ct and ct/kWh. -->
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="fuel-cell-house">
  <Usage id="house"/>
  <Grid id="grid" maxSupplyPower="17" maxFeedInPower="2"/>
  <HeatBuffer id="tank" maxThermalEnergyLevel="10" thermalLossPerHourFactor="0.01"
      maxThermalChargingPower="10" maxThermalDischargingPower="10"/>
  <Burner id="boiler" maxThermalPower="12" efficiency="0.95"/>
  <FuelCellCHP id="fuelCell" thermalEfficiency="0.53" electricEfficiency="0.37"
      minThermalPower="0.8" maxThermalPower="2" maxThermalGradientPerHour="0.6"
      minRunTimeInHours="6" maxRunTimeInHours="20" minOffTimeInHours="2"
      coldStartAfterHours="10" standByElectricPower="0.02"
      warmUpElectricPower="0.25" warmUpPrimaryPower="0.6" coldStartElectricPower="0.2" coldStartPrimaryPower="0.3"
      initTimeInHours="0.5" initThermalPower="0.5" startUpTimeInHours="1.5" startUpThermalPower="1.1"
      shutDownTimeInHours="1.25" shutDownElectricPower="0.2">
    <WarmUp upToOffTimeInHours="4" durationInHours="0.5"/>
    <WarmUp upToOffTimeInHours="10" durationInHours="1"/>
    <WarmUp durationInHours="2"/>
  </FuelCellCHP>
</BuildingConfiguration>
