import { LIMITS } from '#contracts';
import { readWeatherFile, type WeatherFile } from '#formats';
import { bytesOfChosen } from '../parts/ask-encoding.tsx';

// This module is loaded only when a file is chosen, since the readers are large.

export async function readChosenFile(file: File): Promise<WeatherFile> {
  if (file.size > LIMITS.uploadBytes)
    throw new Error(`It is larger than ${LIMITS.uploadBytes / 2 ** 20} MB.`);
  return readWeatherFile(await bytesOfChosen(file));
}
