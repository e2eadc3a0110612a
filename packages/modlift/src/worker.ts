import { serve } from '@modlift/modular';
import { tasks } from './tasks';

export default serve(tasks);
