import { serveMessages } from '@modlift/web-workers';
import { tasks } from './tasks';

serveMessages(tasks);
