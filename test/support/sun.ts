const site = (latitude, longitude, irradiation, temperatures) => ({
  latitude,
  longitude,
  irradiation: irradiation.map((mean) => `${mean} kWh/m2/day`),
  airTemperatures: temperatures.map((mean) => `${mean} °C`),
});

/** Monthly means of typical years, on the horizontal. */
export const SUNS = {
  nairobi: site(
    -1.32,
    36.92,
    [6.22, 6.47, 5.98, 4.76, 4.49, 4.37, 3.95, 3.74, 5.2, 5.47, 4.95, 5.7],
    [19.3, 20.6, 20.8, 19.6, 18.6, 17.8, 16.7, 17.2, 18.2, 19.4, 18.8, 18.8],
  ),
  aswan: site(
    23.97,
    32.78,
    [4.42, 5.32, 6.38, 7.3, 7.39, 8.03, 7.92, 7.59, 6.81, 5.74, 4.8, 4.16],
    [15.8, 17, 21.9, 27.5, 31.4, 33.3, 33.9, 33.8, 31.5, 28.3, 22.6, 17.2],
  ),
  tunis: site(
    36.8,
    10.2,
    [2.29, 3.15, 4.34, 5.27, 6.52, 7.09, 7.53, 6.56, 4.93, 3.45, 2.54, 2.05],
    [11.1, 11.9, 13.7, 15.7, 20, 23.7, 26.8, 27.5, 24.9, 20.5, 16.4, 12.9],
  ),
};

/** Gives each village one of the suns in turn, and leaves the supplies to the default. */
export function inTheSun(villages) {
  const suns = Object.values(SUNS);
  return villages.map(({ supplies, site: weather, ...village }, index) => ({
    ...village,
    site: { ...weather, solar: suns[index % suns.length] },
    storage: { size: true },
  }));
}
