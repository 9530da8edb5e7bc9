// Never run. `make lint` fails if tsc lets one of the marked lines pass.
// Each follows a right call, from which it differs in one thing.

/** @import { Calls, Tasks } from "@generated/bridge" */

/**
 * @param {Calls} calls
 * @param {Tasks} tasks
 * @param {Bytes} file
 */
export async function rightAndWrongCalls(calls, tasks, file) {
  calls.select.view("power=5").summary.trim();
  // @ts-expect-error: no such method
  calls.select.show("power=5").summary.trim();
  // @ts-expect-error: an argument of the wrong type
  calls.select.view(5).summary.trim();
  // @ts-expect-error: an argument too few
  calls.select.view().summary.trim();
  // @ts-expect-error: no such key in the reply
  calls.select.view("power=5").sumary.trim();

  (await tasks.plant.open_file(file, "", "Job", "")).name.trim();
  // @ts-expect-error: a task, called as if it replied at once
  (await calls.plant.open_file(file, "", "Job", "")).name.trim();
  // @ts-expect-error: text for a file's bytes
  (await tasks.plant.open_file("file", "", "Job", "")).name.trim();

  tasks.plant.change("set_fewest_sizes", true);
  // @ts-expect-error: no such change
  tasks.plant.change("set_fewer_sizes", true);
  // @ts-expect-error: a value of another change's type
  tasks.plant.change("set_fewest_sizes", "true");

  calls.plant.table({ page: 1 });
  // @ts-expect-error: no such field in the table's view
  calls.plant.table({ pages: 1 });
}
