import { forKinds, named, type Syntax } from './language.ts';

export const java: Syntax = {
  rules: {
    ...forKinds(['class_declaration', 'interface_declaration', 'enum_declaration', 'record_declaration'], named()),
    ...forKinds(['annotation_type_declaration', 'annotation_type_element_declaration', 'enum_constant'], named()),
    ...forKinds(
      ['method_declaration', 'constructor_declaration', 'compact_constructor_declaration'],
      named('function'),
    ),
    variable_declarator: named('value'),
  },
  wrappers: ['field_declaration', 'constant_declaration', 'local_variable_declaration'],
  groups: ['enum_body_declarations'],
  strings: ['string_literal'],
  comments: ['line_comment', 'block_comment'],
  lineComment: '//',
};
