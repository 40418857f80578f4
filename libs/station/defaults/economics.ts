import { DAY, HOUR } from '#units';
import { byDefault, type Default } from './default.ts';

function price(meaning: string, dollars: number): Default {
  return byDefault(meaning, dollars, 'money', [0, 1e12], 'Our estimate.');
}

function towerPrice(meaning: string, dollars: number): Default {
  const source = 'Our estimate, set by one budget: 22,000 euros for 30 m³ on a 13 m tower in Benin in 2017.';
  return { ...price(meaning, dollars), source };
}

function life(of: string, years: number): Default {
  return byDefault(`Years that ${of}`, years, 'number', [0.1, 200]);
}

export const ECONOMICS_DEFAULTS = {
  years: byDefault('Years that the costs are counted over', 20, 'number', [1, 100]),
  discountRate: byDefault('Real discount rate', 0.08, 'ratio', [0, 0.9]),
  installationShare: byDefault(
    "Transport and installation, as a share of the equipment's price",
    0.15,
    'ratio',
    [0, 3],
  ),
  maintenanceShare: byDefault(
    "Yearly maintenance, as a share of the equipment's price",
    0.02,
    'ratio',
    [0, 1],
  ),

  servicingShare: byDefault(
    "Oil, filters and overhauls over an engine's life, as a share of its price",
    0.6,
    'ratio',
    [0, 5],
  ),

  dieselPrice: price('Price of a litre of diesel', 1.3),
  gridPrice: price('Price of a kWh from the grid', 0.2),

  operatorWage: price("Price of an hour of the operator's time", 1),
  operatorVisit: byDefault("The operator's daily round", HOUR / 2, 'dailyTime', [0, DAY]),
  attendanceShare: byDefault('Share of running time for which an engine is attended', 0.25, 'ratio', [0, 1]),

  trenchPrice: price('Price of trenching and laying a metre of main', 2.5),
  headworksPrice: price('Price of headworks, before their size', 250),
  headworksPricePerMillimetre: price("Added for each mm of the main's bore", 5),
  panelPrice: price('Price of a control panel, before its size', 350),
  panelPricePerKilowatt: price('Added for each kW of the motor', 45),
  softStarterPrice: price('Price of a soft starter', 450),
  speedDrivePrice: price('Price of a variable-speed drive, before its size', 400),
  speedDrivePricePerKilowatt: price('Added for each kW of its motor', 130),
  sleevePrice: price('Price of a cooling sleeve', 90),
  regulatingValvePrice: price('Price of a regulating valve', 180),
  reliefValvePrice: price('Price of a relief valve', 120),
  airValvePrice: price('Price of an air valve in its chamber', 180),
  washoutPrice: price('Price of a washout in its chamber', 150),
  vacuumBreakerPrice: price('Price of a vacuum breaker', 90),
  pipeChangePrice: price('Price of the coupling and marker where the main changes its pipe', 40),
  waterMeterPrice: price('Price of a bulk water meter with its strainer', 180),
  dryRunProtectionPrice: price('Price of dry-run protection', 120),
  lightningProtectionPrice: price('Price of surge arresters and earthing', 200),
  safetyWirePrice: price('Price of a metre of stainless safety wire', 1.5),
  chlorinatorPrice: price('Price of a chlorinator and a test kit', 300),
  beltDrivePrice: price('Price of belts, guard and base frame', 220),
  pulleyPricePerMillimetre: price('Added for each mm of the pump pulley', 0.3),
  engineHousePrice: price('Price of a plinth, shelter and fuel store', 1200),
  gridConnectionPrice: price('Price of connecting to a grid that is at the site', 1500),

  modulePricePerKilowatt: price("Price of a kW of modules, where only the array's power is given", 500),
  mountingPricePerKilowatt: price('Price of frames and wiring for a kW of modules', 350),
  solarWorksPrice: price("Price of a solar station's fence and float switch", 800),
  dcControllerPrice: price("Price of a DC pump's controller, before its size", 400),
  dcControllerPricePerKilowatt: price('Added for each kW of the DC motor', 200),
  changeoverPrice: price("Price of a hybrid's changeover switch", 200),
  tankBasePrice: price("Price of a tank's base and pipework, before its size", 150),
  tankBasePricePerCubicMetre: price('Added for each m³ of storage', 30),
  towerPricePerMetre: towerPrice("Price of each metre of a tower's height, before its load", 250),
  towerPricePerMetreAndCubicMetre: towerPrice('Added to that for each m³ that it carries', 40),

  householdSize: byDefault('People in a household', 5, 'number', [1, 100]),

  engineLife: byDefault('Running time that an engine or generator lasts', 12000 * HOUR, 'hours', [
    100 * HOUR,
    1e6 * HOUR,
  ]),
  pumpLife: life('a submersible pump or a progressive-cavity body lasts', 8),
  downholeLife: life('a riser, column or drop cable lasts', 15),
  surfaceLife: life('headworks, panels, valves and driveheads last', 15),
  beltDriveLife: life('belts and pulleys last', 5),
  arrayLife: life('solar modules and their frames last', 25),
  inverterLife: life('an inverter, controller or drive lasts', 10),
  tankLife: life('a tank lasts', 20),
  mainLife: life('the main and other works last', 30),
};
