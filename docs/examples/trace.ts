import { branch, leaf, tree } from '@ruut/core/builder';

function sum(numbers: number[]): void {
  using _ = branch(numbers.join(' + '));
  if (numbers.length <= 2) leaf(`= ${numbers.reduce((a, b) => a + b)}`);
  else for (const half of [numbers.slice(0, 2), numbers.slice(2)]) sum(half);
}

using _ = tree().configure({ style: 'debug' }).deferPrint();
sum([1, 2, 3, 4]);
