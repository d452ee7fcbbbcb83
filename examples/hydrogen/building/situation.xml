<?xml version="1.0" encoding="UTF-8"?>
<BuildingSituation xmlns="http://www.fokus.fraunhofer.de/WaveSave" xmlns:h2="urn:example:hydrogen" id="station"
    nbsOfTimeUnits="8" hoursPerTimeUnit="1" start="2025-01-15T00:00:00" fileNameHDF5="schedule.h5">
  <Grid id="grid">
    <ElectricEnergyPrice>25 22 10 12 24 30 38 35</ElectricEnergyPrice>
  </Grid>
  <h2:HydrogenTank id="tank" initialLevel="5"/>
  <h2:Dispenser id="tap">
    <h2:Demand>0 5 0 0 0 6 12 8</h2:Demand>
  </h2:Dispenser>
</BuildingSituation>
