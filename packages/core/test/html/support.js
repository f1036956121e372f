import { parse } from '@ruut/core';
import { renderHtml } from '@ruut/core/html';

export const html = (source, options) => renderHtml(parse(source), options);

/** The first group of each match. */
export const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** The names of the icons that the rows show, in order. */
export const iconsOf = (page) => all(page, /<use href="#ruut-\w+-\d+-(.*?)"/g);
