/** What the commands on a database share. The program loads this at every start, so it imports no work. */
import type { Command } from 'commander';

export interface DatabaseFlags {
  readonly database?: string;
  readonly schema?: string;
  readonly config?: string;
  readonly by?: string;
}

export const BY_HELP = 'who does it, for the history (default: your login name)';

export function databaseCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .option('--database <url>', 'postgres://user@host:5432/name (default: DATABASE_URL)')
    .option('--schema <name>', "the schema of the store's tables (default: barbershop)");
}

/** For a message that echoes what was typed. A password may hold any character, so too much is hidden rather than too little. */
export function withoutPasswords(message: string): string {
  return message.replace(/(?<=\S):(?!\s).*@/s, ':***@').replace(/(password\s*=).*\S/is, '$1***');
}
