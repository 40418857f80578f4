/** Dependencies `require` ES modules, which Node allows from 20.19 and from 22.12. `engines` in package.json says the same. */
export function stopOnOldNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(
    `Wellwright cannot run on Node ${process.versions.node}. Install Node 22.12 or later, or Node 20 from 20.19.`,
  );
  process.exit(2);
}
