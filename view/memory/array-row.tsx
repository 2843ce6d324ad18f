import type { JSX } from 'preact';
import { grouped } from '../../core/syntax';
import { type ArrayPage, PAGE_LENGTH, type VariableCell } from '../../core/views';
import { IconButton } from '../controls';
import { type AskWhy, Value } from './value';

interface ArrayProps {
  readonly array: VariableCell;
  readonly ask: AskWhy;
  readonly narrow: boolean;
  /** Shows the page that holds the index. */
  readonly turnTo: (index: number) => void;
}

function Pager({
  array: { name },
  page,
  turnTo,
}: Pick<ArrayProps, 'array' | 'turnTo'> & { page: ArrayPage }): JSX.Element {
  const { low, high, first, last } = page;
  const jump = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    const index = parseInt(field.value.replaceAll(',', ''), 10);
    if (Number.isSafeInteger(index)) turnTo(index);
    field.value = '';
  };
  return (
    <span class="pager" onClick={(event) => event.stopPropagation()}>
      <IconButton
        icon="rewrite"
        back
        label={`Earlier in ${name}`}
        enabled={first > low}
        act={() => turnTo(first - 1)}
      />
      <span class="range">
        {grouped(first)} to {grouped(last)}, of {grouped(low)} to {grouped(high)}
      </span>
      <IconButton icon="rewrite" label={`Later in ${name}`} enabled={last < high} act={() => turnTo(last + 1)} />
      <input
        type="text"
        aria-label={`Go to an index of ${name}`}
        placeholder="index"
        enterkeyhint="go"
        onChange={jump}
      />
    </span>
  );
}

function halfOf(page: ArrayPage): ArrayPage {
  const middle = page.first + PAGE_LENGTH / 2;
  return page.at < middle ? { ...page, last: Math.min(page.last, middle - 1) } : { ...page, first: middle };
}

export function ArrayRow({ array, ask, narrow, turnTo }: ArrayProps): JSX.Element {
  const { name, storage } = array;
  const page = array.page && (narrow ? halfOf(array.page) : array.page);
  const elements = (array.elements ?? []).filter(
    ({ index, pinned }) => !page || pinned || (page.first <= index && index <= page.last),
  );
  return (
    <div class={`variable array ${page ? 'paged' : ''}`} role="group" aria-label={name}>
      <span class="name" data-storage={storage}>
        {name}
      </span>
      {page && <Pager array={array} page={page} turnTo={turnTo} />}
      <span class="elements">
        {elements.map((element, at) => (
          <span
            key={element.index}
            class={`element ${at > 0 && element.index > elements[at - 1].index + 1 ? 'apart' : ''}`}
          >
            <span class="index">{element.index}</span>
            <Value cell={element} ask={ask} storage={element.place} />
          </span>
        ))}
      </span>
    </div>
  );
}
