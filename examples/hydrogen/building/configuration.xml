<?xml version="1.0" encoding="UTF-8"?>
<BuildingConfiguration xmlns="http://www.fokus.fraunhofer.de/WaveSave" xmlns:h2="urn:example:hydrogen" id="station">
  <Grid id="grid" maxSupplyPower="50"/>
  <h2:Electrolyser id="stack" minElectricPower="4" maxElectricPower="20" efficiency="0.65" minRunTimeInHours="2"/>
  <h2:HydrogenTank id="tank" capacity="40" maxPower="20"/>
  <h2:Dispenser id="tap"/>
</BuildingConfiguration>
