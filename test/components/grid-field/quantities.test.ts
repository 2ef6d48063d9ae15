import { expect } from '@open-wc/testing';
import '../../../components/index.js';
import { click, hear, mount, until, words } from '../../support/browser.js';

describe('a table sorts as a reader expects', () => {
  for (const [kind, sorted] of Object.entries({
    'file sizes': ['870 B', '64 KB', '3 MiB', '1.2 GB'],
    'times of day': ['12:10 AM', '8:30 AM', '1:05 PM', '11:00 PM'],
    'dates with their weekday': ['Wed, 31 Dec 2025', 'Mon, 5 Jan 2026', 'Friday, 6 Feb 2026'],
    versions: ['1.2', '1.8', '1.9', '1.9.1', '1.10', '1.11'],
    'versions that look like dates': ['7.4.33', '8.1.27', '8.2.14'],
    'amounts with gaps': ['-8.4', '-2.2', '5.2', '11.4', 'n/a', 'n/a'],
    'amounts in another spelling than the page’s': ['2,5', '12,75', '1.200,5'],
    'dates in another order than the page’s': ['25/01/2026', '03/02/2026', '01/03/2026'],
    'amounts among a few words': ['-8.4', '-2.2', '5.2', '11.4', 'open', 'open'],
    'amounts with remarks': ['9.5*', '75 (5)', '100'],
    'numbers in text': ['A2', 'A10', 'a102', 'B1'],
    ranges: ['$2.5 - $8.40', '$2.99 - $3.00', '$11.20'],
    'ranges of dates': ['12 Dec 2025 – 3 Jan 2026', '2 Jan 2026', '1 Feb 2026 to 3 Feb 2026'],
    durations: ['33s', '11m 41s', '1.5 hours', '2 days, 3 hours', '1y'],
    'running times': ['2:30', '12:10', '59:00', '1:05:00'],
    'counts of anything': ['1 view', '98 views', '1,200 views'],
    temperatures: ['-12 °C', '-1 °C', '2.25 °C', '2.5 °C'],
    'short counts': ['950', '1.2k', '15k', '3M'],
    quarters: ['Q2 2024', 'Q4 2024', 'Q1 2025'],
    weights: ['500 g', '1.25 kg', '1.5 kg', '2 t'],
    lengths: ['11"', '5\' 2"', '5\' 11"', '2 m'],
    months: ['January', 'April', 'December'],
    'months with their year': ['Dec 2025', 'March 2026', 'April 2026'],
    'days without a year': ['Jan 15', 'March 2nd', '10 Mar'],
  }))
    it(kind, async () => {
      const rows = sorted.toReversed().map((text) => `<tr><td>${text}</td></tr>`);
      const grid = await mount(
        `<cms-grid-field><table><thead><tr><th>Value</th></tr></thead><tbody>${rows.join('')}</tbody></table></cms-grid-field>`,
      );
      await until(() => grid.querySelector('.grid-field__sort'));
      const reloads = hear('cms.grid-reloaded');
      await click(grid.querySelector('.grid-field__sort'));
      await until(() => reloads.length && grid.querySelector('[aria-sort=ascending]'));
      expect(grid.getItems().map(words)).to.eql(sorted);
    });
});
