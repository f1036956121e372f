// Which checks a run makes, by its flags and its config.
import { RuutError } from '@ruut/core';
import { nearest, type Place, quote } from '@ruut/core/internal/errors';
import type { Config } from '../../config/read.ts';
import { CHECKS, type CheckName } from './index.ts';

const NAMES = Object.keys(CHECKS) as CheckName[];

/**
 * The checks to run, in the order of their table. `--select` takes the place of what the config selects, and `--paths`
 * adds to either.
 *
 * @param select has the value of each `--select`.
 */
export function selectChecks(select: string[], paths: boolean, config: Config | undefined): CheckName[] {
  const chosen =
    select.length > 0 ? checksNamed(select) : checksNamed(config?.select?.names ?? [], config?.select?.place);
  const addsPaths = paths || (select.length === 0 && config?.auditsPaths === true);
  const wanted = addsPaths ? [...chosen, 'trees', 'paths'] : chosen;
  return wanted.length > 0 ? NAMES.filter((name) => wanted.includes(name)) : ['trees'];
}

function checksNamed(lists: string[], place?: Place): string[] {
  return lists
    .flatMap((list) => list.trim().split(/\s*,\s*/))
    .flatMap((name) => {
      if (name === 'all') return NAMES;
      if (Object.hasOwn(CHECKS, name)) return name;
      const meant = nearest(name, NAMES);
      const advice = `${meant ? `did you mean "${meant}"? Select` : 'select'} all, or any of ${NAMES.join(', ')}`;
      throw new RuutError('option', `there is no check ${quote(name)}; ${advice}`, place);
    });
}
