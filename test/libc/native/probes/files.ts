import { each, fails, type Probes } from '../probe.js';

const SPAN = 'ANY(0, 1, 4, 24, atoi("9"))';
const PATH = 'ANY("file", "missing", "", "file/inside", ".")';
const FD = 'ANY(fd, fd, CLOSED, -1)';

/** A call whose outcome its arguments decide. At most one may be invalid, or either error would be right. */
const decided = (call: string) => `errno = 0; long result = ${call}; SURE(result); if (result < 0) SURE(errno);`;
const opens = (call: string) =>
  `errno = 0; int result = ${call}; SEE(result); if (errno != EMFILE) SURE(result < 0 ? errno : 0);`;

/** Each probe runs in an empty folder of its own. */
export const FILES: Probes = {
  'opening files': {
    setUp: 'OPEN(fd);',
    steps: `${each('open( open64( openat(AT_FDCWD,', (call) => opens(`${call} ${PATH}, ANY(O_RDONLY, O_WRONLY, O_RDONLY | O_DIRECTORY, O_RDWR | O_CREAT | O_EXCL), 0600)`))}
      ${opens('creat(ANY("new", "none/new", "."), 0600)')}
      ${each(`dup(ANY(fd,-1)) dup2(ANY(fd,CLOSED),ANY(40,-1)) dup3(fd,ANY(41,fd),ANY(0,O_CLOEXEC,1))`, opens)}
      ${opens('creat64("large", 0600)')} SURE(ftruncate64(fd, 1)); SURE(posix_fadvise64(fd, 0, 0, 0)); static char name[] = "bXXXXXX"; SEE(mkstemp64(name)); SEE_BYTES(name);
      ${each('fsync fdatasync', (name) => decided(`${name}(${FD})`))}
      SURE(isatty(${FD})); SEE(fpathconf(${FD}, _PC_NAME_MAX)); SEE(pathconf(${PATH}, _PC_NAME_MAX));
      SURE(posix_fadvise(${FD}, 0, 0, POSIX_FADV_NORMAL)); SURE(posix_fadvise(fd, 0, 0, ANY(POSIX_FADV_DONTNEED, 42)));
      ${decided(`ANY(flock(${FD}, ANY(LOCK_EX, LOCK_UN)), flock(fd, 0))`)}
      ${decided(`close(${FD})`)}
      BUFFER(b); SURE(mkstemp(b.text)); static char name[] = "aXXXXXX"; NEED(mkstemp(name) >= 0); SEE_BYTES(name); SURE(name[0]);`,
  },
  'reading and writing': {
    setUp: 'OPEN(fd);',
    steps: `BUFFER(b); ${decided(`read(${FD}, b.head, ${SPAN})`)} SURE_BYTES(b);
      ${each('pread pread64', (name) => `BUFFER(b); ${decided(`${name}(fd, b.head, ${SPAN}, ANY(0, 20, 99, -1))`)} SURE_BYTES(b);`)}
      ${decided(`write(${FD}, LINES, ${SPAN})`)}
      ${each('pwrite pwrite64', (name) => decided(`${name}(fd, LINES, ${SPAN}, ANY(0, 30, -1))`))}
      ${each('lseek lseek64', (name) => decided(`ANY(${name}(${FD}, 5, SEEK_SET), ${name}(fd, ANY(0, 5, -1, 99), ANY(SEEK_SET, SEEK_CUR, SEEK_END, 42)))`))}
      ${decided(`ANY(ftruncate(${FD}, ANY(0, 40)), ftruncate(fd, -1))`)} SURE(lseek(fd, 0, SEEK_END));
      ${decided(`truncate(${PATH}, ANY(0, 3))`)} SURE(lseek(fd, 0, SEEK_END));
      int only = open("file", O_RDONLY); NEED(only >= 0); ${fails('write(only, "a", 1)')}
      BUFFER(b); SEE(getrandom(b.head, ${SPAN}, ANY(0, 999))); SEE_BYTES(b);`,
  },
  'vectors and controls': {
    setUp: 'OPEN(fd);',
    steps: `BUFFER(b); ${decided(`readv(${FD}, (struct iovec[]){{b.text, 3}, {b.head, 2}}, ANY(0, 1, 2))`)} SURE_BYTES(b);
      ${decided(`writev(${FD}, (struct iovec[]){{"abc", 3}, {"", 0}}, 2)`)}
      ${decided(`ANY(fcntl(${FD}, ANY(F_GETFD, F_SETFD, F_SETFL), 0), fcntl(fd, 9999, 0))`)}
      SURE(fcntl(fd, F_SETFL, O_APPEND)); SURE(fcntl(fd, F_GETFL) & (O_APPEND | O_ACCMODE));`,
  },
  paths: {
    setUp: 'OPEN(fd);',
    steps: `${decided(`access(${PATH}, ANY(F_OK, R_OK))`)}
      ${each('chmod(#,0700) chown(#,-1,-1) utime(#,0) utimes(#,0) utimensat(AT_FDCWD,#,0,0)', (call) => decided(call.replace('#', PATH)))}
      ${each('fchmod(#,0600) fchown(#,-1,-1) futimens(#,0)', (call) => decided(call.replace('#', FD)))}
      ${each('stat lstat stat64 lstat64 fstat fstat64', (name) => `static struct stat${name.endsWith('64') ? 64 : ''} s; ${decided(`${name}(${name[0] === 'f' ? FD : PATH}, &s)`)} SEE_BYTES(s); if (!result) SURE(S_ISREG(s.st_mode) ? s.st_size : -1);`)}
      ${each('link symlink', (name) => decided(`${name}("file", ANY("${name}", "file", "none/new"))`))}
      BUFFER(b); ${decided('readlink(ANY("symlink", "file"), b.head, ANY(1, 24))')} SURE_BYTES(b);
      ${each('mkdir mkfifo', (name) => decided(`${name}(ANY("${name}", "file", "none/new"), 0700)`))}
      ${decided('rmdir(ANY("mkdir", "file", "missing"))')}
      ${decided('unlink(ANY("file", "missing"))')} SURE(access("file", F_OK));
      ${decided('chdir(ANY(".", "missing"))')}
      ${fails('opendir("missing")', '0')} DIR *d = opendir("."); NEED(d); SURE(readdir(d) != 0); SEE(readdir64(d)->d_name[0]); SURE(closedir(d));`,
  },
  pipes: {
    setUp: 'static int ends[3] = {-5, -5, -5}; signal(SIGPIPE, SIG_IGN);',
    steps: `NEED(pipe(ends) == 0); SEE_BYTES(ends); ${fails('lseek(ends[0], 0, SEEK_SET)')} ${fails('write(ends[0], "a", 1)')}
      static struct pollfd p[2]; p[0].fd = ends[0]; p[1].fd = ANY(ends[1], CLOSED, -1); p[0].events = POLLIN; p[1].events = POLLOUT; SURE(poll(p, 2, 0)); SURE(p[0].revents); SURE(p[1].revents);
      static fd_set in; static struct timeval wait = {0, 1}; FD_SET(ends[0], &in); SURE(select(ends[0] + 1, &in, 0, 0, &wait)); SURE(FD_ISSET(ends[0], &in)); SEE_BYTES(wait);
      char c = 0; NEED(write(ends[1], "a", 1) == 1); close(ends[1]); SURE(read(ends[0], &c, 1)); SURE(c); SURE(read(ends[0], &c, 1));
      static int own[2] = {-5, -5}; ${fails('pipe2(own, 1)')} NEED(pipe2(own, O_NONBLOCK) == 0); SEE_BYTES(own); char c; ${fails('read(own[0], &c, 1)')} close(own[0]); ${fails('write(own[1], "a", 1)')}`,
  },
  events: {
    setUp:
      'int counter = eventfd(ANY(1, 5), 0), set = epoll_create1(0); NEED(counter >= 0 && set >= 0); static int cell;',
    steps: `${fails('epoll_create(ANY(0, -1))')} ${fails('epoll_create1(1)')} ${fails('epoll_ctl(set, EPOLL_CTL_DEL, counter, 0)')}
      NEED(epoll_ctl(set, EPOLL_CTL_ADD, counter, &(struct epoll_event){EPOLLIN, {.ptr = &cell}}) == 0);
      static struct epoll_event found[2]; NEED(epoll_wait(set, found, 2, 0) == 1); SURE(found[0].events); *(int *)found[0].data.ptr = 1; SURE(cell);
      static uint64_t value; ${fails('read(counter, &value, 4)')} SURE(read(counter, &value, 8)); SURE(value);`,
  },
  'a pair of sockets': {
    steps: `PAIR(ends, SOCK_STREAM); BUFFER(b); SEE(recv(ends[0], b.head, ${SPAN}, ANY(0, MSG_PEEK))); SEE_BYTES(b); SURE(shutdown(ends[0], ANY(SHUT_WR, 42))); SEE(send(ends[0], LINES, ${SPAN}, MSG_NOSIGNAL));
      PAIR(ends, SOCK_DGRAM); BUFFER(b); SURE(recv(ends[0], b.head, ${SPAN}, ANY(0, MSG_TRUNC))); SURE_BYTES(b); SURE(sendto(ends[0], LINES, ${SPAN}, 0, 0, 0));
      static int ends[2] = {-5, -5}; SURE(socketpair(ANY(AF_INET, 999), SOCK_STREAM, 0, ends)); SURE(socket(999, SOCK_STREAM, 0)); ${fails('listen(CLOSED, 1)')}`,
  },
  'sockets on loopback': {
    setUp: `static struct sockaddr_in own = {AF_INET}; socklen_t size = sizeof own; NEED(inet_pton(AF_INET, "127.0.0.1", &own.sin_addr) == 1);
      int server = socket(AF_INET, SOCK_STREAM, 0); NEED(bind(server, &own, size) == 0 && listen(server, 4) == 0 && getsockname(server, &own, &size) == 0);`,
    steps: `SEE_BYTES(own); SURE(size); ${fails('bind(server, &own, size)')}
      ${each('accept(server,&peer,&room) accept4(server,&peer,&room,0)', (call) => `static struct sockaddr_in peer; static socklen_t room = ANY(4, 16); int client = socket(AF_INET, SOCK_STREAM, 0); NEED(connect(client, &own, size) == 0 && ${call} >= 0); SEE_BYTES(peer); SURE(room); static struct sockaddr_in other; SURE(getpeername(client, &other, &size)); SEE_BYTES(other);`)}
      static struct sockaddr_in self = {AF_INET}, from; static socklen_t room = 99; BUFFER(b); self.sin_addr = own.sin_addr; int s = socket(AF_INET, SOCK_DGRAM, 0); NEED(bind(s, &self, size) == 0 && getsockname(s, &self, &size) == 0 && sendto(s, LINES, 25, 0, &self, size) == 25); SURE(recvfrom(s, b.head, ${SPAN}, 0, &from, &room)); SURE_BYTES(b); SEE_BYTES(from); SURE(room);
      BUFFER(b); SURE(inet_pton(ANY(AF_INET, AF_INET6, 999), ANY("127.0.0.1", "::1", "no"), b.text)); SURE_BYTES(b);`,
  },
};
