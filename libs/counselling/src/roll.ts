import { type Choice, programmeOf } from '@avantan/market';
import { type Application, unknownApplication } from './application/application';
import type { ApplicationEvent } from './application/events';
import { evolveApplication } from './application/evolve';

/** Folds the streams of many applications, whose events may be interleaved. */
export class Roll {
  private readonly byId = new Map<string, Application>();
  /** One copy of each distinct choice. A national roll has 28 million choices, and a few thousand distinct ones. */
  private readonly choices = new Map<string, Choice>();

  get(id: string): Application {
    return this.byId.get(id) ?? unknownApplication(id);
  }

  all(): Application[] {
    return [...this.byId.values()];
  }

  apply(id: string, event: ApplicationEvent): Application {
    const shared = event.type === 'ChoicesSubmitted' ? { ...event, choices: event.choices.map(this.intern) } : event;
    const application = evolveApplication(this.get(id), shared);
    this.byId.set(id, application);
    return application;
  }

  private readonly intern = (choice: Choice): Choice => {
    const key = typeof choice === 'string' ? choice : `${programmeOf(choice)}\0${choice.category}`;
    const known = this.choices.get(key);
    if (known === undefined) this.choices.set(key, choice);
    return known ?? choice;
  };
}
