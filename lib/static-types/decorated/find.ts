import type { Same } from '../logic.js'
import type { RecordedAs } from './recorded.js'
import type { Mirror, MirrorOf, PrototypeOf } from './lists.js'

/** What the decorators record about a class's constructor, or `never`. */
export type OfConstructor<Class> = Find<
  MirrorOf<PrototypeOf<Class>>,
  'constructor',
  'constructor',
  ConstructorParams<Class>
>

/** The same for the method `F`, which an instance or a class has under `Key`. */
export type OfMethod<Members, Key, F> =
  | Find<MirrorOf<Members>, Key, Key, MethodParams<F>>
  | Find<MirrorOf<PrototypeOf<Members>>, `static ${Key & (string | number)}`, Key, MethodParams<F>>

/** Looks for the entry `Name` in a class, and then in those that it extends. */
type Find<M extends Mirror, Name, Key, Params> = M extends unknown
  ? Name extends keyof M['own']
    ? Checked<Written<M, Name>, DeclaredIn<M['class'], Name, Key>, Params>
    : Find<ParentOf<M>, Name, Key, Params>
  : never

/** An override with no decorator keeps the list of its parent, and its entry says so. */
type Written<M extends Mirror, Name> = M extends unknown
  ? Name extends keyof M['own']
    ? M['own'][Name] extends 'inherited'
      ? Written<ParentOf<M>, Name>
      : M['own'][Name]
    : Written<ParentOf<M>, Name>
  : never

type ParentOf<M extends Mirror> = MirrorOf<PrototypeOf<M['parent']>>

type Checked<Entry, Declared, Params> =
  AreSameParameters<Declared, Params> extends true ? RecordedAs<Entry, Declared> : never

/**
 * A subclass inherits the member even if it has a constructor or an override of its own, whose names
 * may differ while its types do not. A tuple's labels belong to one declaration, and a union keeps
 * two tuples apart unless they have the very same labels. So this is true of one declaration only.
 */
type AreSameParameters<A, B> =
  Same<A | B, A> extends true ? true : Same<Labels<A> | Labels<B>, Labels<A>>

type Labels<Params> = { [At in keyof Params]-?: 0 }

type DeclaredIn<Class, Name, Key> = Name extends 'constructor'
  ? ConstructorParams<Class>
  : MethodParams<Name extends Key ? Member<PrototypeOf<Class>, Key> : Member<Class, Key>>

type Member<Owner, Key> = NonNullable<Owner[Key & keyof Owner]>

type MethodParams<F> = F extends (...args: infer Params) => unknown ? Params : unknown

type ConstructorParams<Class> = Class extends abstract new (...args: infer Params) => unknown
  ? Params
  : unknown
