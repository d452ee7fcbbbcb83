<?xml version="1.0" encoding="UTF-8"?>
<!-- A house with an on/off heat pump and a water tank. Units are the defaults: kW, kWh, ct and ct/kWh. -->
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" id="heat-pump-house">
  <Usage id="house"/>
  <Grid id="grid" maxSupplyPower="17"/>
  <HeatBuffer id="tank" maxThermalEnergyLevel="24" thermalLossPerHourFactor="0.005"
      maxThermalChargingPower="15" maxThermalDischargingPower="15"/>
  <HeatPump id="heatPump" electricPower="2.2" minRunTimeInHours="1" minOffTimeInHours="0.5">
    <CopPoint temperature="-10" cop="2.2"/>
    <CopPoint temperature="0" cop="3.0"/>
    <CopPoint temperature="10" cop="4.2"/>
  </HeatPump>
</BuildingConfiguration>
