import { db } from "ponder:api";
import schema, { label } from "ponder:schema";
import { Hono } from "hono";
import { and, asc, graphql, replaceBigInts } from "ponder";
import { BadSearch, searchOf } from "./search";

const app = new Hono();

app.use("/graphql", graphql({ db, schema }));

/** Rows in chain order. Where there are more, `next` is the `after` of the next page. */
app.get("/labels", async (context) => {
  try {
    const { conditions, limit } = searchOf(context.req.query());
    const rows = await db
      .select()
      .from(label)
      .where(and(...conditions))
      .orderBy(asc(label.id))
      .limit(limit + 1);
    const items = replaceBigInts(rows.slice(0, limit), String);
    return context.json({ items, next: rows.length > limit ? rows[limit - 1].id : null });
  } catch (error) {
    if (error instanceof BadSearch) return context.json({ error: error.message }, 400);
    throw error;
  }
});

export default app;
