/** Hazen–Williams in SI, as the EPANET manual gives it: metres lost by litres a second in a bore of millimetres. */
export const hazenWilliams = (flow, bore, length, c = 130) =>
  (10.667 * length * (flow / 1000) ** 1.852) / (c ** 1.852 * (bore / 1000) ** 4.871);

/** A spring at 60 m feeds two junctions in a row. */
export const PLAIN_INP = `[TITLE]
Two junctions
[JUNCTIONS]
;id elevation demand
J1 20.5 1.5
J2 10 2.25
[RESERVOIRS]
Spring 60
[PIPES]
P1 Spring J1 500 79.2 130 0 Open
P2 J1 J2 300 55.4 130 0 Open
[OPTIONS]
Units LPS
Headloss H-W
[END]
`;

export const PLAIN_PRESSURE = 60 - hazenWilliams(3.75, 79.2, 500) - hazenWilliams(2.25, 55.4, 300) - 10;

export const partOf = (parts, id) => parts.find((part) => part.id === id);

export const codesOf = ({ findings }, severity) =>
  findings.filter((finding) => !severity || finding.severity === severity).map(({ code }) => code);

/** The faults that a promise is refused for, each as "path: message". */
export function refusalOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('It was not refused')),
    (error) => error.faults?.map(({ path, message }) => `${path}: ${message}`) ?? Promise.reject(error),
  );
}
