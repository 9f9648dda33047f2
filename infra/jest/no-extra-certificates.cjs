// With this set, Node.js reads every root certificate as it starts, which doubles the time that it takes to. Tests start
// it a thousand times, and reach only their own servers.
delete process.env.NODE_EXTRA_CA_CERTS;
