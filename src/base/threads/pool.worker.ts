/** The script of every thread. An exception ends the thread, and the caller does its work. */
import { parentPort } from "node:worker_threads";
import { openDensityTask } from "../../distributions/multivariate/thread-task.js";
import { serve } from "./serve.js";

parentPort?.on("message", (assignment) => serve(assignment, openDensityTask));
