/**
 * How people spell units, in lower case without spaces. Each key is the js-quantities expression
 * that the spellings stand for. The field's dimension picks the table, so "m" can be a length in
 * one field and metres of water in another.
 */
export const SPELLINGS = {
  length: {
    '1 m': 'm metre metres meter meters mètre mètres metro metros mtr mtrs',
    '1 mm': 'mm millimetre millimetres millimeter millimeters',
    '1 cm': 'cm centimetre centimetres centimeter centimeters',
    '1 km': 'km kms kilometre kilometres kilometer kilometers',
    '0.001 mm': 'um μm micron microns',
    '1 ft': "ft foot feet '",
    '1 in': "in inch inches pouce pouces pulg pulgada pulgadas pol polegada polegadas \" ''",
    '1 yd': 'yd yard yards',
    '1 mi': 'mi mile miles',
  },
  area: { '1 mm^2': 'mm2 sqmm', '1 m^2': 'm2 sqm', '1 in^2': 'in2 sqin' },
  volume: {
    '1 m^3': 'm3 cum cbm kl cubicmetre cubicmetres cubicmeter cubicmeters',
    '1 l': 'l lt lts ltr ltrs litre litres liter liters litro litros',
    '1 gal': 'gal gals gallon gallons usgal usgallon usgallons',
    '1 gallon-imp': 'igal impgal ukgal imperialgallon imperialgallons',
    '1 ft^3': 'ft3 cuft cubicfoot cubicfeet',
  },
  time: {
    '1 s': 's sec secs second seconds seconde secondes seg segundo segundos',
    '1 min': 'min mins mn minute minutes minuto minutos',
    '1 h': 'h hr hrs hour hours heure heures hora horas',
    '1 day': 'd day days j jour jours dia día',
  },
  pressure: {
    '1 bar': 'bar bars barg',
    '1 Pa': 'pa',
    '1 kPa': 'kpa',
    '1 MPa': 'mpa n/mm2',
    '1 GPa': 'gpa',
    '1 psi': 'psi psig',
    '1 atm': 'atm',
    // Conventional columns of water, at 1,000 kg/m³.
    '9806.65 Pa': 'm metre metres meter meters mh2o mwc mwg mce mca',
    '2989.06692 Pa': 'ft feet fth2o',
    '98066.5 Pa': 'kg/cm2 kgf/cm2',
  },
  viscosity: { '1': 'pas pa-s ns/m2 kg/m/s kg/ms', '0.001': 'mpas mpa-s cp centipoise', '0.1': 'poise' },
  kinematicViscosity: { '1': 'm2/s', '0.000001': 'mm2/s cst centistokes', '0.09290304': 'ft2/s' },
  power: {
    '1 W': 'w watt watts wp wc',
    '1 kW': 'kw kilowatt kilowatts kwp kwc',
    '1 hp': 'hp bhp horsepower',
    '735.49875 W': 'cv ps ch',
  },
  energy: {
    '1 kWh': 'kwh kwhr kw-h kw-hr',
    '1 Wh': 'wh whr w-h w-hr',
    '1 J': 'j',
    '1 kJ': 'kj',
    '1 MJ': 'mj',
    '1 hp*h': 'hph hphr',
  },
  mass: { '1 kg': 'kg', '1 g': 'g', '1000 kg': 't tonne tonnes', '1 lb': 'lb lbs' },
  speed: { '1 rpm': 'rpm r/min rev/min tr/min 1/min min-1', '1 rad/s': 'rad/s' },
  frequency: { '1': 'hz hertz cycles' },
  voltage: { '1 V': 'v vac vdc volt volts', '1 kV': 'kv' },
  current: { '1 A': 'a amp amps ampere amperes' },
  apparentPower: { '1 kW': 'kva', '1 W': 'va' },
  share: { '1': 'fraction 1 -', '0.01': '% percent pct' },
  temperatureStep: { '1 degK': 'k c °c degc', '1 degF': 'f °f degf' },
  resistance: { '1 ohm': 'ohm ohms ω', '0.001 ohm': 'mohm mω' },
} as const;

/** Abbreviations of whole quotients. */
export const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    lps: 'l/s',
    lpm: 'l/min',
    'l/m': 'l/min',
    lph: 'l/h',
    lpd: 'l/day',
    lpcd: 'l/day',
    'l/c/d': 'l/day',
    'l/p/d': 'l/day',
    'l/person/day': 'l/day',
    cmh: 'm3/h',
    m3h: 'm3/h',
    cmd: 'm3/day',
    gpm: 'gal/min',
    usgpm: 'gal/min',
    gph: 'gal/h',
    gpd: 'gal/day',
    igpm: 'igal/min',
    impgpm: 'igal/min',
    ukgpm: 'igal/min',
    igph: 'igal/h',
    cfs: 'ft3/s',
    cms: 'm3/s',
    fps: 'ft/s',
    'lb/hp/h': 'lb/hph',
    // A peak sun hour is an hour of 1 kW/m².
    psh: 'kwh/m2',
    peaksunhours: 'kwh/m2',
    ...Object.fromEntries(
      ['kwh', 'wh', 'mj'].flatMap((energy) =>
        ['/m2d', '/m2day', '/m2j', '/m2jour', '/day/m2', 'm-2d-1', 'm-2day-1'].map((rest) => [
          energy + rest,
          `${energy}/m2`,
        ]),
      ),
    ),
  }),
);

export const TEMPERATURE_SPELLINGS = {
  tempC: 'c °c oc degc degreesc celsius degreescelsius centigrade',
  tempF: 'f °f of degf degreesf fahrenheit degreesfahrenheit',
  tempK: 'k kelvin',
} as const;
