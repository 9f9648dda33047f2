import { ChoiceDictionary } from '@avantan/market';
import { type Application, unknownApplication } from './application/application';
import type { ApplicationEvent } from './application/events';
import { evolveApplication } from './application/evolve';

/** Folds the streams of many applications, whose events may be interleaved. */
export class Roll {
  private readonly byId = new Map<string, Application>();
  private readonly dictionary = new ChoiceDictionary();

  get(id: string): Application {
    return this.byId.get(id) ?? unknownApplication(id);
  }

  all(): Application[] {
    return [...this.byId.values()];
  }

  apply(id: string, event: ApplicationEvent): Application {
    const shared =
      event.type === 'ChoicesSubmitted' ? { ...event, choices: this.dictionary.pack(event.choices) } : event;
    const application = evolveApplication(this.get(id), shared);
    this.byId.set(id, application);
    return application;
  }
}
