module.exports = async (job) => {
  if (job.data.counselling === 'crash') process.kill(process.pid, 'SIGKILL');
  if (job.data.counselling === 'endless') await new Promise(() => undefined);
};
