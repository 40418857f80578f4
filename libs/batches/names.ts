import { simplified } from '#formats';

// What people head their columns, in English, French, Portuguese and Spanish. Case, accents and spaces do not count.
// The lists are model-written.

/** A database's headings drop these, as in "nivel_agua". */
const LINKING_WORDS = / (?:(?:of|the|de|du|do|da|del|la) |[ld]['’])+/g;

export function namesIn(list: string): string[] {
  const names = list.split(',').map((name) => name.trim());
  return [...new Set(names.flatMap((name) => [name, name.replace(LINKING_WORDS, ' ')]).map(simplified))];
}

/** A name that two fields share goes to the first that its unit fits. */
const USUAL: Readonly<Record<string, string>> = {
  name: `name, site, site name, name of the site, village, village name, community, settlement, locality, borehole name,
    nom, nom du site, nom du village, localité, nome, aldeia, comunidade, localidade, nombre, sitio, comunidad, localidad,
    water point name, water source name, source name, scheme name, community name, name of village, name of the village,
    name of community, nom de la localité, nome da comunidade, nome da aldeia, povoado, nombre de la comunidad`,
  'demand.population': `population, pop, people, persons, inhabitants, users, beneficiaries, population served,
    people served, number of people, habitants, bénéficiaires, population desservie, população, habitantes, población,
    total population, number of users, no of users, nombre d'habitants, nombre d'usagers, population totale,
    população atendida, población atendida, población servida, pob servida, beneficiarios, número de habitantes, water point population`,
  'demand.dailyVolume': `daily volume, daily demand, daily water demand, water demand, demand, besoin journalier,
    besoins, demande, consumo diário, demanda diaria, demanda`,
  'demand.flow':
    'design flow, required flow, demand flow, demand, water demand, débit requis, caudal de diseño',
  'demand.perPerson':
    'per person, per capita, per capita demand, water per person, dotation, dotación, capitação, demand, water demand',
  'demand.pumpingHours':
    'pumping hours, pumping time, hours of pumping, heures de pompage, horas de bombeo, horas de bombagem',
  'demand.growthRate':
    'growth, growth rate, population growth, taux de croissance, taxa de crescimento, tasa de crecimiento',
  'demand.losses': 'losses, water losses, pertes, perdas, pérdidas',
  'demand.pupils': 'pupils, students, élèves, alunos, alumnos',
  'demand.outpatients': 'outpatients',
  'demand.inpatients': 'inpatients',
  'demand.largeAnimals': 'large animals, cattle, gros bétail, bovins, bovinos',
  'demand.smallAnimals':
    'small animals, goats, goats and sheep, sheep and goats, petit bétail, petits ruminants',
  'borehole.staticLevel': `static level, SWL, static water level, standing water level, rest water level, RWL,
    water level, water level at rest, depth to water, niveau statique, NS, niv stat, niv statique, nível estático, NHE,
    rest level, water rest level, WRL, static water depth, depth to static water level, depth to water level, DTW,
    depth to groundwater, depth to water table, water table depth, niveau statique de l'eau, profondeur du niveau statique,
    profondeur de la nappe, nível hidrostático, profundidade do nível estático, nivel estático del agua,
    profundidad del nivel estático, profundidad al nivel estático, profundidad al agua, PNE,
    NE, water table, groundwater level, niveau d'eau, niveau de l'eau, niveau piézométrique, nível da água, nível d'água,
    nivel del agua, nivel de agua, nivel freático, nivel piezométrico`,
  'borehole.tests.0.flow': `test flow, test yield, tested yield, test rate, test discharge, pumping test flow,
    pumping test rate, pump test yield, débit d'essai, débit essai, débit de l'essai, caudal de ensaio, vazão de teste,
    caudal de prueba, caudal de ensayo, test pumping rate, test pumping yield, pumping test yield, pump test rate,
    constant rate, constant discharge, débit de test, Q essai, vazão de ensaio, vazão do teste, vazão de estabilização,
    vazão após estabilização, caudal de teste`,
  'borehole.tests.0.drawdown': `test drawdown, drawdown, DD, rabattement, rabattement d'essai, rebaixamento, abatimiento,
    descenso, max drawdown, maximum drawdown, final drawdown, total drawdown, rabattement max, rabattement maximal`,
  'borehole.tests.0.level': `dynamic level, dynamic water level, DWL, pumping level, pumping water level, PWL,
    niveau dynamique, ND, niv dyn, niv dynamique, nível dinâmico, NHD, pumped water level, niveau de pompage, nível hidrodinâmico,
    nivel de bombeo, profundidad del nivel dinámico`,
  'borehole.tests.0.duration': `test duration, duration of the test, pumping test duration, test length, durée d'essai,
    durée de l'essai, duração do ensaio, duración de la prueba`,
  'borehole.screens.0.from': `screen top, top of screen, top of the screen, screen from, haut de crépine, haut des crépines,
    topo do filtro, inicio de rejilla`,
  'borehole.screens.0.to': `screen bottom, bottom of screen, foot of the screen, screen to, bas de crépine,
    bas des crépines, base do filtro, fin de rejilla`,
  'borehole.ph': "pH, water pH, pH of the water, pH de l'eau, pH da água, pH del agua",
  'borehole.safeYield': `safe yield, sustainable yield, recommended yield, débit d'exploitation, débit exploitable,
    débit recommandé, caudal de exploração, vazão de explotação, caudal de explotación, caudal seguro,
    reliable yield, recommended pumping rate, recommended discharge, recommended abstraction rate, Q exploitation, Q exp,
    vazão de exploração, vazão explotável, vazão recomendada, caudal recomendado, caudal sostenible, rendimiento seguro`,
  'borehole.depth': `borehole depth, depth, total depth, well depth, BH depth, drilled depth, depth of borehole, profondeur,
    profondeur du forage, profondeur forage, profondeur totale, profundidade, profundidade do furo, profundidad,
    profundidad del pozo, final depth, depth drilled, total hole depth, profondeur forée, prof totale, profundidade total,
    profundidade final, profundidad total, profundidad perforada`,
  'borehole.casingDiameter': `casing diameter, casing, casing dia, casing size, casing ID, casing inner diameter, diamètre du tubage,
    diamètre tubage, diamètre de tubage, tubage, diâmetro do revestimento, diámetro de entubado, diámetro del ademe`,
  'borehole.seasonalDrop':
    'seasonal drop, dry-season drop, seasonal variation, baisse saisonnière, variation saisonnière',
  'delivery.length': `main length, main, rising main length, pipe length, pipeline length, delivery length, distance,
    distance to tank, distance to the tank, longueur de conduite, longueur conduite, longueur de la conduite,
    longueur de refoulement, distance au réservoir, comprimento da adutora, comprimento da conduta, distância,
    longitud de tubería, longitud de impulsión`,
  'delivery.rise': `rise, height to tank, height to the tank, elevation difference, height difference, rise to tank, dénivelé,
    dénivelée, dénivellation, desnível`,
  'delivery.residualHead': 'residual head, pression résiduelle',
  'storage.volume':
    'existing tank, tank volume, tank capacity, tank already there, volume du réservoir, réservoir existant',
  'storage.days': 'days of storage, storage days, jours de stockage, dias de reserva, días de almacenamiento',
  'storage.towerHeight': `tower height, height of the tower, tank stand height, stand height, hauteur de la tour,
    hauteur sous cuve, altura da torre, altura de la torre`,
  'site.electricity.phases': 'grid phases, supply phases, phases du réseau, fases da rede, fases de la red',
  'site.electricity.voltage':
    'grid voltage, supply voltage, tension du réseau, tensão da rede, tensión de la red',
  'site.electricity.frequency':
    'grid frequency, fréquence du réseau, frequência da rede, frecuencia de la red',
  'site.electricity.hoursADay': `grid hours, grid hours a day, hours of electricity, hours of power, heures d'électricité,
    horas de energia, horas de electricidad`,
  'site.altitude':
    'altitude, GPS altitude, alt, altitud, height above sea level, ground elevation, site elevation, GPS height, cota do terreno',
  'site.airTemperature':
    "air temperature, ambient temperature, température de l'air, temperatura do ar, temperatura del aire",
  'site.waterTemperature':
    "water temperature, température de l'eau, temperatura da água, temperatura del agua",
  'site.solar.latitude': 'latitude, GPS latitude, lat, latitud',
  'site.solar.longitude': 'longitude, GPS longitude, lon, long, lng, longitud geográfica',
  'economics.dieselPrice':
    'diesel price, fuel price, prix du gasoil, prix du carburant, preço do gasóleo, precio del diésel',
  'economics.gridPrice': "grid price, electricity price, prix de l'électricité, precio de la electricidad",
  supplies: `supply, supplies, power source, power supply, energy source, source d'énergie, alimentation,
    fonte de energia, fuente de energía`,
  pumpDepth: `pump depth, pump setting, pump setting depth, installation depth, profondeur de la pompe, profondeur pompe,
    côte d'installation, profundidade da bomba, profundidad de la bomba`,
  practice: 'design practice',
  starter: 'starter, motor starting, démarrage',
  'equipment.pump':
    'pump, pump model, pump key, installed pump, existing pump, combination, pompe, modèle de pompe, bomba',
  'equipment.riser': 'riser, riser pipe, drop pipe, colonne montante, colonne d’exhaure, tubo de subida',
  'equipment.main':
    'main, main pipe, delivery pipe, conduite, conduite de refoulement, adutora, tubería de impulsión',
  'equipment.cable': 'cable, drop cable, cabo',
  'equipment.supply.generator': 'generator, genset, groupe électrogène, gerador, generador',
  'equipment.supply.module': 'solar module, module solaire',
  'equipment.supply.modulesInSeries': 'modules in series',
  'equipment.supply.strings': 'strings',
  'equipment.supply.arrayPower': 'array power, array, solar array, puissance crête',
  'equipment.supply.tilt': 'tilt, inclinaison',
  'equipment.supply.azimuth': 'azimuth, azimut',
  'equipment.supply.inverter': 'inverter, onduleur, inversor',
  'equipment.engine': 'engine, diesel engine, moteur diesel',
  'equipment.engineSpeed': 'engine speed, vitesse du moteur',
  'equipment.pumpPulley': 'pump pulley, pulley, poulie',
  'equipment.pumpSpeed': 'pump speed, vitesse de la pompe',
};

export const NAMES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(USUAL).map(([field, list]) => [field, namesIn(list)]),
);

const SUPPLY_WORDS = {
  grid: 'grid, mains, electricity, réseau, rede, red',
  generator: 'generator, genset, diesel generator, groupe, groupe électrogène, gerador, generador',
  engine: 'engine, diesel engine, moteur diesel',
  solar: 'solar, PV, solaire, sun',
  hybrid: 'hybrid, solar hybrid, hybride, híbrido',
  'engine generator': 'diesel, gasoil, gasóleo',
};

/** "Diesel" is both an engine and a generator. */
export function suppliesNamed(words: string): string[] | undefined {
  return Object.entries(SUPPLY_WORDS)
    .find(([, list]) => namesIn(list).includes(simplified(words)))?.[0]
    .split(' ');
}
