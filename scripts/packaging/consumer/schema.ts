import type { RowReader } from "@tamis/tamis";
import orders from "./orders.js";

export default orders as RowReader<unknown>;
