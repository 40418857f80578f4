import { CountType, InitHydOption, LinkProperty, NodeProperty, Project, Workspace } from 'epanet-js';

const [FOOT, GALLON] = [0.3048, 3.785411784];
/** Litres a second, by EPANET's codes: CFS, GPM, MGD, IMGD, AFD, LPS, LPM, MLD, CMH and CMD. */
const FLOWS = [
  28.3168466,
  GALLON / 60,
  GALLON / 0.0864,
  52.6168,
  14.2764,
  1,
  1 / 60,
  1 / 0.0864,
  1 / 3.6,
  1 / 86.4,
];

const workspace = new Workspace();
await workspace.loadModule();
const project = new Project(workspace);

/** A file as EPANET itself solves it, with none of Wellwright's code: each time's figures by id, in m, mm and L/s. */
export function solvedByEpanet(file) {
  const { warn } = console;
  console.warn = () => {};
  workspace.writeFile('plain.inp', file);
  try {
    project.open('plain.inp', 'plain.rpt', '');
    const units = project.getFlowUnits();
    const [length, bore] = units < 5 ? [FOOT, 25.4] : [1, 1];
    const idsOf = (type, idAt) => Array.from({ length: project.getCount(type) }, (_, at) => idAt(at + 1));
    const nodeIds = idsOf(CountType.NodeCount, (index) => project.getNodeId(index));
    const linkIds = idsOf(CountType.LinkCount, (index) => project.getLinkId(index));
    const byId = (ids, values, unit) => Object.fromEntries(ids.map((id, at) => [id, values[at] * unit]));
    const nodes = (property, unit) => byId(nodeIds, project.getNodeValues(property), unit);
    const links = (property, unit) => byId(linkIds, project.getLinkValues(property), unit);
    const times = new Map();
    project.openH();
    project.initH(InitHydOption.InitFlow);
    do {
      const time = project.runH();
      times.set(time, {
        heads: nodes(NodeProperty.Head, length),
        flows: links(LinkProperty.Flow, FLOWS[units]),
      });
    } while (project.nextH() > 0);
    project.closeH();
    return {
      ...times.get(0),
      times,
      junctions: nodeIds.filter((_, at) => project.getNodeType(at + 1) === 0),
      elevations: nodes(NodeProperty.Elevation, length),
      lengths: links(LinkProperty.Length, length),
      diameters: links(LinkProperty.Diameter, bore),
    };
  } finally {
    project.close();
    console.warn = warn;
  }
}

export const lowestPressureIn = ({ junctions, heads, elevations }) =>
  Math.min(...junctions.map((id) => heads[id] - elevations[id]));
