import { printMachine } from "../report.ts";
import { benchSizing } from "./costs.ts";
import { benchCrowd, benchObservers } from "./delay.ts";
import { benchSaving } from "./saving.ts";
import { benchOpening, benchRooms } from "./scaling.ts";
import { startDatabase } from "./servers/database.ts";

const SCENARIOS = {
  observers: benchObservers,
  crowd: benchCrowd,
  saving: benchSaving,
  rooms: benchRooms,
  opening: benchOpening,
  sizing: benchSizing,
};
const PATIENCE_MINUTES = 5;

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(SCENARIOS, name));
if (unknown !== undefined) {
  console.error(`There is no scenario "${unknown}". Choose from ${Object.keys(SCENARIOS).join(", ")}.`);
  process.exit(1);
}

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

printMachine();
const database = await startDatabase();
for (const [name, bench] of Object.entries(SCENARIOS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const deadline = setTimeout(() => {
    throw new Error(`The scenario "${name}" did not end within ${PATIENCE_MINUTES} minutes.`);
  }, PATIENCE_MINUTES * 60_000);
  await bench(database);
  clearTimeout(deadline);
}
await database.close();
