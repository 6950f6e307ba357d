import type { Rendered } from '@barbershop/core';
import type pg from 'pg';
import type { Email } from './campaign.js';

export interface Message extends Rendered<typeof Email> {
  readonly campaign: number;
  readonly recipient: string;
  readonly version: number;
  readonly worker: string;
  /** The try of the job that stored it, from 1. */
  readonly attempt: number;
}

export interface TallyRow {
  readonly version: number;
  readonly worker: string;
  readonly messages: number;
  readonly retried: number;
}

/** Makes the tables if need be, and gives the number of a new campaign. */
export async function newCampaign(pool: pg.Pool): Promise<number> {
  await pool.query(`
    CREATE SCHEMA IF NOT EXISTS fleet;
    CREATE SEQUENCE IF NOT EXISTS fleet.campaigns;
    CREATE TABLE IF NOT EXISTS fleet.messages (
      campaign integer NOT NULL,
      recipient text NOT NULL,
      version integer NOT NULL,
      subject text NOT NULL,
      body text NOT NULL,
      worker text NOT NULL,
      attempt integer NOT NULL,
      PRIMARY KEY (campaign, recipient)
    )`);
  return Number((await pool.query("SELECT nextval('fleet.campaigns') AS id")).rows[0].id);
}

/** The first message for a recipient stays, whole. So a job may run any number of times. */
export async function storeOnce(pool: pg.Pool, message: Message): Promise<void> {
  const { campaign, recipient, version, subject, body, worker, attempt } = message;
  await pool.query(
    `INSERT INTO fleet.messages (campaign, recipient, version, subject, body, worker, attempt)
     VALUES ($1, $2, $3, $4, $5, $6, $7)
     ON CONFLICT (campaign, recipient) DO NOTHING`,
    [campaign, recipient, version, subject, body, worker, attempt],
  );
}

export async function tally(pool: pg.Pool, campaign: number): Promise<TallyRow[]> {
  const { rows } = await pool.query<TallyRow>(
    `SELECT version, worker, count(*)::integer AS messages, count(*) FILTER (WHERE attempt > 1)::integer AS retried
     FROM fleet.messages WHERE campaign = $1 GROUP BY version, worker ORDER BY version, worker`,
    [campaign],
  );
  return rows;
}
