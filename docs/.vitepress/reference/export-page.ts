import { type Comment, type DeclarationReflection, ReflectionKind, type SignatureReflection } from 'typedoc';
import { explained } from './comments.js';
import type { Export } from './exports.js';
import { codeOf, formatDeclaration, formatMember, memberName } from './signatures.js';

/** The page of one export, less the links to related pages. */
export async function exportPage({ name, entryPoint, group, declaration }: Export): Promise<string> {
  // The only default export is the ESLint plugin.
  const isDefault = name === 'default';
  const imported = isDefault ? 'mintmark' : `${group === 'Types' ? 'type ' : ''}{ ${name} }`;
  const opening = [
    `# ${isDefault ? 'The ESLint plugin' : name}`,
    `\`import ${imported} from '${entryPoint}';\``,
  ];
  const { signatures = [], comment } = declaration;

  if (group === 'Functions') {
    const declare = (call: string): Promise<string> => formatDeclaration(`function ${name}${call}`);
    return [...opening, explained(await overloadsText(signatures, declare), comment)].join('\n\n');
  }

  // A type that only holds data is shown whole. After that, only the members with a comment need a heading.
  const members = membersOf(declaration);
  const isShownWhole = group !== 'Classes' && members.every(({ kind }) => kind !== ReflectionKind.Method);
  return [
    ...opening,
    explained(
      codeBlock(await declarationCode(declaration, isDefault ? imported : name, isShownWhole)),
      comment,
    ),
    await overloadsText(signatures, formatMember, 'member'),
    ...(await memberSections(isShownWhole ? members.filter((member) => member.hasComment()) : members)),
  ].join('\n\n');
}

/** The members that users can use, including the inherited ones. Those with symbols for names come last. */
function membersOf({ children = [] }: DeclarationReflection): DeclarationReflection[] {
  const sorted = children.toSorted((a, b) => Number(a.name.startsWith('[')) - Number(b.name.startsWith('[')));
  // A name that starts with two underscores is for the compiler only.
  return sorted.filter(({ name }) => !name.startsWith('__'));
}

async function declarationCode(
  declaration: DeclarationReflection,
  name: string,
  isShownWhole: boolean,
): Promise<string> {
  const { kind, extendedTypes = [], indexSignatures = [] } = declaration;
  if (kind === ReflectionKind.Variable) return formatDeclaration(`const ${name}: ${codeOf(declaration)}`);
  if (kind === ReflectionKind.TypeAlias) return formatDeclaration(codeOf(declaration));

  const head = `${kind === ReflectionKind.Class ? 'class' : 'interface'} ${name}${codeOf(declaration)}`;
  if (isShownWhole) {
    const body = [...membersOf(declaration).map(propertyCode), ...indexSignatures.map(codeOf)];
    return formatDeclaration(`${head} {\n${body.join('\n')}}`);
  }
  // Mintmark's own base classes cannot be imported, so they are left out. Their members are listed with the others.
  return extendedTypes.map(String).includes('Error') ? `${head} extends Error` : head;
}

function propertyCode(member: DeclarationReflection): string {
  const { flags, getSignature, setSignature } = member;
  const isReadonly = flags.isReadonly || (getSignature !== undefined && !setSignature);
  return `${isReadonly ? 'readonly ' : ''}${memberName(member)}${flags.isOptional ? '?' : ''}: ${codeOf(member)};`;
}

async function memberSections(members: readonly DeclarationReflection[]): Promise<string[]> {
  const sections: string[] = [];
  for (const title of ['Constructor', 'Static members', 'Properties', 'Methods']) {
    const listed = members.filter((member) => sectionOf(member) === title);
    if (listed.length > 0) sections.push(`## ${title}`, ...(await Promise.all(listed.map(memberText))));
  }
  return sections;
}

function sectionOf({ kind, flags }: DeclarationReflection): string {
  if (kind === ReflectionKind.Constructor) return 'Constructor';
  if (flags.isStatic) return 'Static members';
  return kind === ReflectionKind.Method ? 'Methods' : 'Properties';
}

async function memberText(member: DeclarationReflection): Promise<string> {
  const { kind, flags, signatures, comment, getSignature, parent } = member;
  if (kind === ReflectionKind.Constructor)
    return overloadsText(
      signatures ?? [],
      async (call) => `new ${await formatMember(`${parent?.name}${call}`)}`,
    );

  const name = memberName(member);
  const prefix = flags.isStatic ? 'static ' : '';
  const code = signatures
    ? await overloadsText(
        signatures,
        async (call) => prefix + (await formatMember(`${name}${flags.isOptional ? '?' : ''}${call}`)),
        'member',
      )
    : codeBlock(prefix + (await formatMember(propertyCode(member))), 'member');
  return `### ${name}\n\n${explained(code, comment ?? getSignature?.comment)}`;
}

/** Each overload with its comment. An overload that has no comment of its own joins the one before it. */
async function overloadsText(
  signatures: readonly SignatureReflection[],
  declare: (call: string) => Promise<string>,
  context?: 'member',
): Promise<string> {
  const groups: { code: string[]; comment: Comment | undefined }[] = [];
  for (const signature of signatures) {
    const code = await declare(codeOf(signature));
    const { comment } = signature;
    const last = groups.at(-1);
    if (last && (!comment || explained('', comment) === explained('', last.comment))) last.code.push(code);
    else groups.push({ code: [code], comment });
  }
  return groups
    .map(({ code, comment }) => explained(codeBlock(code.join('\n'), context), comment))
    .join('\n\n');
}

function codeBlock(code: string, context?: 'member'): string {
  return `\`\`\`typescript${context ? ` ${context}` : ''}\n${code}\n\`\`\``;
}
