// The findings of an audit as one list, which every report prints.
import type { Audit } from '../audit.ts';
import type { CheckName } from '../checks/index.ts';
import type { Finding } from '../finding.ts';
import type { PageReport } from '../page.ts';

export interface Reported extends Finding {
  check: CheckName;
  mended: boolean;
}

/** Page by page, and each from its top down. */
export function findingsOf({ pages, checks }: Audit): Reported[] {
  return pages.flatMap((page) =>
    checks
      .flatMap((check) =>
        (page.outcomes[check]?.checked ?? [])
          .flat()
          .map((finding) => ({ ...finding, check, mended: isMended(finding, page) })),
      )
      .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0)),
  );
}

function isMended({ edits }: Finding, { change }: PageReport): boolean {
  return change !== undefined && edits.length > 0;
}

/** How a thing that was checked has fared, going by its findings. */
export function stateOf(findings: Finding[], page: PageReport): 'fresh' | 'mended' | 'stale' {
  if (findings.length === 0) return 'fresh';
  return findings.every((finding) => isMended(finding, page)) ? 'mended' : 'stale';
}
