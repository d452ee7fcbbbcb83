<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented block of flats and offices that needs power, heat and cold. Costs are in EUR, energy prices in ct/kWh. -->
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="block" priceUnit="EUR">
  <Usage id="block"/>
  <Grid id="grid" maxSupplyPower="250" maxFeedInPower="100"/>
  <Photovoltaic id="roof"/>
  <BlockCHP id="engine" minThermalPower="40" maxThermalPower="80" thermalEfficiency="0.55" electricEfficiency="0.35"
      minRunTimeInHours="2" minOffTimeInHours="1" emissionFactor="200">
    <PeakBoiler minThermalPower="15" maxThermalPower="120" efficiency="0.93"/>
  </BlockCHP>
  <HeatBuffer id="hotTank" maxThermalEnergyLevel="200" thermalLossPerHourFactor="0.004"
      maxThermalChargingPower="100" maxThermalDischargingPower="100"/>
  <AbsorptionChiller id="absorber" minCoolingPower="10" maxCoolingPower="35" efficiency="0.7"/>
  <CoolingPump id="chiller" minElectricPower="4" electricPower="16">
    <CopPoint temperature="15" cop="5"/>
    <CopPoint temperature="35" cop="2.8"/>
  </CoolingPump>
  <ColdBuffer id="coldTank" maxThermalEnergyLevel="120" thermalLossPerHourFactor="0.01"
      maxThermalChargingPower="40" maxThermalDischargingPower="40"/>
</BuildingConfiguration>
