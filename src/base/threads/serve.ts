/** What a thread does with an assignment. */
import { type Assignment, Board } from "./board.js";

/** A thread's means of doing one job's chunks. */
export interface Task {
  /** Returns false to leave the chunk to the caller. */
  compute(input: Float64Array, output: Float64Array): boolean;
  close(): void;
}

/** Works until the job ends. The constants are read only while a slot is held, since only then are they this job's. */
export function serve<Parameters>(
  assignment: Assignment<Parameters>,
  openTask: (parameters: Parameters, constants: Float64Array) => Task,
): void {
  const board = new Board(assignment);
  let task: Task | undefined;
  for (let slot = board.claim(-1); slot !== undefined; slot = board.claim(slot)) {
    task ??= openTask(assignment.parameters, board.constants);
    board.release(slot, task.compute(board.inputs[slot], board.outputs[slot]));
  }
  task?.close();
}
