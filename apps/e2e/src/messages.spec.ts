import { codesSuite } from './messages/codes';
import { failuresSuite } from './messages/failures';
import { noticesSuite } from './messages/notices';
import { Post } from './messages/post';

const post = new Post();
beforeAll(() => post.start());
afterAll(() => post.stop());

noticesSuite(post);
codesSuite(post);
failuresSuite(post);
