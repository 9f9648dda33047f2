module.exports = async (job) => {
  if (job.data.counselling === 'crash') process.kill(process.pid, 'SIGKILL');
};
