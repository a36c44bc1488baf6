// To add a library, copy one of these tables and list it here.
import type { Library } from "../library";
import { drizzle } from "./drizzle";
import { knex } from "./knex";
import { kysely } from "./kysely";
import { mongodb } from "./mongodb";
import { mongoose } from "./mongoose";
import { prisma } from "./prisma";
import { remult } from "./remult";
import { sequelize } from "./sequelize";
import { supabase } from "./supabase";
import { typeorm } from "./typeorm";

export const LIBRARIES: Library[] = [
  prisma,
  typeorm,
  sequelize,
  mongodb,
  mongoose,
  drizzle,
  knex,
  kysely,
  supabase,
  remult,
];
